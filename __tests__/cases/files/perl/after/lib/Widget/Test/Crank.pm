package Widget::Test::Crank 0.010;
1;
