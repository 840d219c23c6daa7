Gem::Specification.new do |s|
  s.name = "widget"
  s.required_ruby_version = "1.2.3"
  s.version = Widget::VERSION
end
