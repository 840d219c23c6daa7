=begin
VERSION = "1.2.3"
=end
module Widget
  HELP = <<~TEXT
    VERSION = "1.2.3"
  TEXT
  # VERSION = "1.2.3"
  VERSION = "1.3.0".freeze
end
