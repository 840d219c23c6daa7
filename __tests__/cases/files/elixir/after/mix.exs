defmodule Widget.MixProject do
  @moduledoc """
  @version "1.2.3"
  """
  @version "1.3.0"
  def project do
    # version: "1.2.3"
    [app: :widget, version: @version, releases: [a: [version: "1.2.3"]]]
  end
end
