package Widget::Test::Crank 0.009;
1;
