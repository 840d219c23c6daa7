[Run::Test]
run = npm test

; Workflows name an action by its major version, as in @v1.
[Git::FloatingTags]
