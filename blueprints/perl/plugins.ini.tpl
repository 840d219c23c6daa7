[Run::Test]
run = prove -l t
