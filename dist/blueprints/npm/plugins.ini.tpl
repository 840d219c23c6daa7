; To publish to npm as well, add the lines "publish = github" and "publish = npm" here.

[Run::Test]
run = npm test
