// A small project for each way of keeping a version. Every 1.2.3 that is written out is a decoy.
const pom = (body) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<project>\n  <modelVersion>4.0.0</modelVersion>\n  ${body}\n</project>\n`
const id = (name, version, group = 'org.example') =>
  `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`
const json = (value) => `${JSON.stringify(value, null, 2)}\n`

export const SAMPLES = {
  npm: {
    'package.json': json({ config: { version: '1.2.3' }, name: 'widget', description: 'é 😀', version: '«»' }),
    'npm-shrinkwrap.json': json({
      version: '«»',
      packages: { '': { version: '«»' }, 'node_modules/left': { version: '1.2.3' } },
      dependencies: { left: { version: '1.2.3' } },
    }),
  },
  'npm-workspaces': {
    'package.json': json({ name: 'widget', private: true, workspaces: ['packages/*'] }),
    'packages/core/package.json': json({ name: 'widget-core', version: '«»' }),
    'packages/cli/package.json': json({ name: 'widget-cli', version: '«»', dependencies: { 'widget-core': '«»' } }),
    'package-lock.json': json({
      name: 'widget',
      lockfileVersion: 3,
      requires: true,
      packages: {
        '': { name: 'widget', workspaces: ['packages/*'] },
        'node_modules/widget-cli': { resolved: 'packages/cli', link: true },
        'node_modules/widget-core': { resolved: 'packages/core', link: true },
        'packages/cli': { name: 'widget-cli', version: '«»', dependencies: { 'widget-core': '«»' } },
        'packages/core': { name: 'widget-core', version: '«»' },
      },
    }),
  },
  r: { DESCRIPTION: 'Package: widget\nVersion: «»\nImports:\n    left (>= 1.2.3)\nConfig/Version: 1.2.3\n' },
  julia: {
    'Project.toml': 'name = "Widget"\nversion = "«»"\n\n[compat]\nLeft = "1.2.3"\n',
    'docs/Project.toml': '[compat]\nLeft = "1.2.3"\n',
  },
  haskell: {
    'widget.cabal':
      'cabal-version: 1.2.3\n-- version: 1.2.3\nName:    widget\nVersion: «»\nlibrary\n  build-depends: left ==1.2.3\n',
    'package.yaml': 'name: widget\nversion: "«»"\n',
    'other/package.yaml': 'name: left\nversion: 1.2.3\n',
  },
  clojure: {
    'project.clj':
      '; (defproject old "1.2.3")\n(defproject org.example/widget "«»"\n  :dependencies [[left "1.2.3"]])\n',
    'build.clj': '(def left-version "1.2.3")\n(def version "«»")\n',
  },
  cocoapods: {
    'Widget.podspec': `Pod::Spec.new do |s|\n  s.swift_version = '1.2.3'\n  s.version = '«»'\n  s.source = { :git => 'x', :tag => 'v«»' }\n  s.dependency 'Left', '1.2.3'\nend\n`,
    'WidgetUI.podspec.json': json({ name: 'WidgetUI', version: '«»', source: { tag: '«»' } }),
  },
  zig: {
    'build.zig.zon':
      '.{\n  .name = .widget,\n  // .version = "1.2.3",\n  .minimum_zig_version = "1.2.3",\n  .version = "«»",\n}\n',
  },
  meson: {
    'meson.build':
      "project('widget', 'c',\n  meson_version: '1.2.3',\n  version: '«»')\ndependency('left', version: '1.2.3')\n",
  },
  autoconf: {
    'configure.ac': 'AC_PREREQ([1.2.3])\ndnl AC_INIT([old], [1.2.3])\nAC_INIT([widget],\n  [«»], [a@example.com])\n',
  },
  ansible: { 'galaxy.yml': 'namespace: example\nname: widget\nversion: «»\ndependencies:\n  example.left: 1.2.3\n' },
  wordpress: {
    'widget.php': `<?php\n/**\n * Plugin Name: Widget\n * Requires PHP: 1.2.3\n * Version: «»\n */\ndefine( 'WIDGET_VERSION', '«»' );\ndefine( 'WIDGET_MIN_PHP_VERSION', '1.2.3' );\n`,
    'readme.txt': '=== Widget ===\nStable tag: «»\n\n= 1.2.3 =\n',
    'left.php': '<?php\n// Version: 1.2.3\n',
  },
  'wordpress-theme': { 'style.css': '/*\nTheme Name: Widget\nVersion: «»\n*/\n' },
  'web-extension': {
    'src/manifest.json': json({ manifest_version: 3, version: '«»', minimum_chrome_version: '1.2.3' }),
    'manifest.json': '{ "version": "1.2.3", not JSON',
  },
  tauri: {
    'package.json': json({ private: true, version: '«»' }),
    'src-tauri/tauri.conf.json': json({ version: '«»', plugins: { left: { version: '1.2.3' } } }),
    'old/tauri.conf.json': json({ package: { version: '«»' } }),
  },
  android: {
    'app/build.gradle':
      'android {\n  defaultConfig {\n    // versionName "1.2.3"\n    versionCode «45|46»\n    versionName "«»"\n  }\n}\n',
    'wear/build.gradle.kts': 'android { defaultConfig {\n  versionCode = «9|10» // rises\n  versionName = "«»"\n} }\n',
    'tv/AndroidManifest.xml': '<manifest android:versionCode="«7|8»" android:versionName="«»"/>\n',
  },
  'ruby-string': {
    'widget.gemspec': 'Gem::Specification.new { |s| s.version = Widget::Version::STRING }\n',
    'lib/widget/version.rb': `module Widget\n  module Version\n    STRING = '«»'\n  end\nend\n`,
  },
  'python-import': {
    'pyproject.toml': '[project]\nname = "widget"\ndynamic = ["version"]\n',
    'src/widget/__init__.py':
      'from .left import __version__ as left_version\nfrom widget.meta import (\n  NAME,\n  RELEASE as __version__,\n)\n',
    'src/widget/left.py': '__version__ = "1.2.3"\n',
    'src/widget/meta.py': 'from ._facts import NUMBER\nRELEASE = NUMBER\n',
    'src/widget/_facts.py': 'NUMBER = "«»"\n',
  },
  deno: {
    'deno.jsonc': '{\n  // "version": "1.2.3",\n  "name": "@example/widget",\n  "version": "«»",\n}\n',
    'jsr.json': json({ version: '«»' }),
  },
  cargo: {
    'Cargo.toml': `[package]\nname = "widget"\ndescription = """\nversion = "1.2.3" 😀\n"""\nversion = '«»' # was 1.2.3\n\n[dependencies.left]\nversion = "1.2.3"\n`,
    'Cargo.lock': `version = 4\n\n[[package]]\nname = "left"\nversion = "1.2.3"\nsource = "git+https://example.com/left"\n\n[[package]]\nname = "widget"\nversion = "«»"\n`,
  },
  'cargo-workspace': {
    'Cargo.toml': `[workspace]\nmembers = ["crates/*", "examples/*"]\nresolver = "2"\n\n[workspace.package]\nversion = "«»"\n\n[workspace.dependencies]\nwidget-core = { path = "crates/core", version = "=«»" }\n`,
    'crates/core/Cargo.toml': '[package]\nname = "widget-core"\nversion.workspace = true\n',
    'crates/core/src/lib.rs': '',
    'crates/cli/Cargo.toml': `[package]\nname = "widget-cli"\nversion = "«»"\n\n[target.'cfg(unix)'.dependencies.base]\npackage = "widget-core"\npath = "../core"\nversion = "«»"\n`,
    'crates/cli/src/lib.rs': '',
    'examples/hello/Cargo.toml':
      '[package]\nname = "hello"\nversion = { workspace = true }\n\n[dependencies]\nwidget-core.workspace = true\n',
    'examples/hello/src/lib.rs': '',
    'Cargo.lock': `version = 3\n\n${['hello', 'widget-cli'].map((name) => `[[package]]\nname = "${name}"\nversion = "«»"\ndependencies = [\n "widget-core",\n]\n\n`).join('')}[[package]]\nname = "widget-core"\nversion = "«»"\n`,
  },
  uv: {
    'pyproject.toml':
      '[project]\nname = "Widget"\nversion = "«»"\ndependencies = ["left==1.2.3", "widget_core[all]==«»"]\n\n[tool.uv.workspace]\nmembers = ["core"]\n',
    'core/pyproject.toml': '[project]\nname = "widget.core"\nversion = "«»"\n',
    'src/widget/__init__.py': `"""\n__version__ = "1.2.3"\n"""\n# __version__ = "1.2.3"\n__version__: str = '«»'\n`,
    'uv.lock': [
      'version = 1\n',
      '[[package]]\nname = "left"\nversion = "1.2.3"\nsource = { git = "https://example.com/left" }\n',
      '[[package]]\nname = "widget"\nversion = "«»"\nsource = { editable = "." }\n',
      '[[package]]\nname = "widget-core"\nversion = "«»"\nsource = { editable = "core" }\n',
    ].join('\n'),
  },
  poetry: {
    'pyproject.toml':
      '[tool.poetry]\nname = "widget"\nversion = "«»"\n\n[tool.poetry.dependencies]\nleft = { version = "1.2.3" }\n',
  },
  hatch: {
    'pyproject.toml':
      '[project]\nname = "widget"\ndynamic = ["version"]\n\n[tool.hatch.version]\npath = "widget/meta.py"\n',
    'widget/meta.py': '__version__ = version = "«»"\n',
  },
  flit: {
    'pyproject.toml': '[project]\nname = "widget"\ndynamic = ["version"]\n',
    'widget.py': '__version__ = "«»"\n',
  },
  'setuptools-attr': {
    'pyproject.toml':
      '[project]\nname = "widget"\ndynamic = ["version"]\n\n[tool.setuptools.dynamic]\nversion = { attr = "widget.info.RELEASE" }\n',
    'src/widget/info.py': 'OTHER = "1.2.3"\nRELEASE = "«»"\n',
  },
  'setup-cfg': {
    'setup.cfg': '[tool]\nversion = 1.2.3\n\n[metadata]\nname = widget\n# version = 1.2.3\nversion = «»\n',
  },
  'setup-cfg-quoted': { 'setup.cfg': '[metadata]\nname = "widget"\nversion = "«»"\n' },
  'poetry-nameless': { 'pyproject.toml': '[tool.poetry]\npackage-mode = false\nversion = "«»"\n' },
  'setup-py': {
    'setup.py': `# setup(version="1.2.3")\nsetup(\n    name="widget",\n    ext=[Ext("a", version="1.2.3")],\n    description="a, version='1.2.3'",\n    version="«»",\n)\n`,
  },
  maven: {
    'pom.xml': pom(
      `<parent>${id('base', '1.2.3', 'org.other')}</parent>\n  <name>&oslash; 😀</name>\n  <!-- <version>1.2.3</version> -->\n  ${id('widget', ' «» ')}\n  <modules><module>core</module><module>examples/hello</module></modules>`,
    ),
    'core/pom.xml': pom(`<parent>${id('widget', '«»')}</parent>\n  <artifactId>core</artifactId>`),
    'examples/hello/pom.xml': pom(
      `<parent>${id('widget', '«»')}</parent>\n  <artifactId>hello</artifactId>\n  <dependencies>\n    <dependency>${id('core', '«»', '${project.groupId}')}</dependency>\n    <dependency>${id('core', '1.2.3', 'org.other')}</dependency>\n  </dependencies>`,
    ),
  },
  'maven-revision': {
    'pom.xml': pom(`${id('widget', '${revision}')}\n  <properties><revision>«»</revision></properties>`),
  },
  gradle: {
    'build.gradle.kts': `plugins {\n  id("left")\n    version "1.2.3"\n}\n/*\nversion = "1.2.3"\n*/\nallprojects {\n  url = "https://example.com/{"\n  version = "«»"\n}\n`,
    'gradle.properties': '#version=1.2.3\nkotlin.version=1.2.3\nversion = «»\n',
  },
  dotnet: {
    'src/Widget/Widget.csproj':
      '<Project>\n  <PropertyGroup>\n    <LangVersion>1.2.3</LangVersion>\n    <Version>«»</Version>\n    <AssemblyVersion>1.0.0.7</AssemblyVersion>\n  </PropertyGroup>\n  <ItemGroup><PackageReference Include="Left" Version="1.2.3" /></ItemGroup>\n</Project>\n',
  },
  'dotnet-props': {
    'directory.build.props': '<Project><PropertyGroup><versionprefix>«»</versionprefix></PropertyGroup></Project>',
  },
  ruby: {
    'widget.gemspec': `Gem::Specification.new do |s|\n  s.name = "widget"\n  s.required_ruby_version = "1.2.3"\n  s.version = Widget::VERSION\nend\n`,
    'lib/widget/version.rb': `=begin\nVERSION = "1.2.3"\n=end\nmodule Widget\n  HELP = <<~TEXT\n    VERSION = "1.2.3"\n  TEXT\n  # VERSION = "1.2.3"\n  VERSION = "«»".freeze\nend\n`,
    'Gemfile.lock':
      'PATH\n  remote: .\n  specs:\n    widget («»)\n      left (= 1.2.3)\n\nGEM\n  specs:\n    left (1.2.3)\n\nCHECKSUMS\n  left (1.2.3) sha256=00\n  widget («»)\n',
  },
  perl: {
    'Makefile.PL': `use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'Widget', MIN_PERL_VERSION => '1.2.3', "VERSION" => '«»');\n`,
    'lib/Widget.pm': `package Widget;\n\n=head1 SYNOPSIS\n\n  our $VERSION = '1.2.3';\n\n=cut\n\n# our $VERSION = '1.2.3';\nmy $text = <<'END';\nour $VERSION = '1.2.3';\nEND\nmy $more = q{\nour $VERSION = '1.2.3';\n};\nour $VERSION = '«»';\n1;\n__END__\nour $VERSION = '1.2.3';\n`,
    'lib/Widget/Test/Crank.pm': 'package Widget::Test::Crank v«»;\n1;\n',
    'bin/widget': '#!/usr/bin/perl\nour $VERSION = "«»";\n',
  },
  elixir: {
    'mix.exs': `defmodule Widget.MixProject do\n  @moduledoc """\n  @version "1.2.3"\n  """\n  @version "«»"\n  def project do\n    # version: "1.2.3"\n    [app: :widget, version: @version, releases: [a: [version: "1.2.3"]]]\n  end\nend\n`,
  },
  dart: { 'pubspec.yaml': 'name: widget\nversion: «»\ndependencies:\n  left:\n    version: 1.2.3\n' },
  composer: { 'composer.json': json({ name: 'example/widget', version: 'v«»', require: { left: '1.2.3' } }) },
  helm: {
    'Chart.yaml': `# 😀 version: 1.2.3\nname: widget\nversion:   '«»' # ours\nappVersion: "1.2.3"\ndependencies:\n  - version: 1.2.3\n`,
  },
  cmake: {
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 1.2.3)\n#[[\nproject(old VERSION 1.2.3)\n]]\nPROJECT(widget\n  DESCRIPTION "not VERSION 1.2.3 )"\n  VERSION «» # 1.2.3\n  LANGUAGES C)\n',
  },
  citation: {
    'CITATION.cff': `cff-version: 1.2.3\nversion: «»\ndate-released: '«2026-01-15|2026-03-31»'\nreferences:\n  - version: 1.2.3\n`,
  },
  'version-file': { 'Version.txt': 'v«»', VERSION: '«»\n' },
}
