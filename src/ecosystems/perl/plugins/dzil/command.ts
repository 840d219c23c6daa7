/**
 * The Perl of `dzil nextcut`. As a command of dzil's own, it gets the perl, the plugins and the user-wide config that
 * `dzil release` would. Its task is JSON in the variable NEXTCUT_DZIL_TASK.
 */
export const COMMAND = String.raw`package Dist::Zilla::App::Command::nextcut;
use strict;
use warnings;
use Dist::Zilla::App -command;
use JSON::PP ();
use mro ();

sub abstract { 'take one step for nextcut' }

sub execute {
  my ($self) = @_;
  my $task = JSON::PP->new->utf8->decode(delete $ENV{NEXTCUT_DZIL_TASK});
  my $method = "task_$task->{action}";
  # Git::NextVersion leaves this behind, and the tree would be dirty.
  my $had_cache = -e '.gitnxtver_cache';
  my $ok = eval { $self->$method($task); 1 };
  my $error = $@;
  unlink '.gitnxtver_cache' unless $had_cache;
  die $error unless $ok;
}

# As in dzil release, the config is read before the variable is set.
sub zilla_for {
  my ($self, $task) = @_;
  my $zilla = $self->zilla;
  $ENV{DZIL_RELEASING} = 1 if $task->{isReleasing};
  hide_v_from_module($zilla) if grep { $_->isa('Dist::Zilla::Plugin::ReversionOnRelease') } @{ $zilla->plugins };
  return $zilla;
}

# ReversionOnRelease writes V only over the version that was provided, so that must be the module's own.
sub hide_v_from_module {
  my ($zilla) = @_;
  for my $class (grep { /::VersionFrom/ } map { ref } @{ $zilla->plugins_with(-VersionProvider) }) {
    my $provide = $class->can('provide_version');
    no strict 'refs';
    no warnings 'redefine';
    *{ $class . '::provide_version' } = sub { delete local $ENV{V}; $provide->(@_) };
  }
}

sub call_all {
  my ($zilla, $role, $method) = @_;
  $_->$method for @{ $zilla->plugins_with("-$role") };
}

sub gather {
  my ($zilla) = @_;
  call_all($zilla, FileGatherer => 'gather_files');
  call_all($zilla, EncodingProvider => 'set_file_encodings');
  call_all($zilla, FilePruner => 'prune_files');
}

sub texts {
  my ($value) = @_;
  return () unless defined $value;
  return map { texts($_) } @$value if ref $value eq 'ARRAY';
  return "$value" unless re::is_regexp($value);
  my ($pattern, $flags) = re::regexp_pattern($value);
  $flags =~ tr/ix//cd;
  return $flags ? "(?$flags)$pattern" : $pattern;
}

sub task_describe {
  my ($self, $task) = @_;
  require Dist::Zilla::MVP::Section;
  my (%given, @stashes);
  my $finalize = Dist::Zilla::MVP::Section->can('finalize');
  no warnings 'redefine';
  local *Dist::Zilla::MVP::Section::finalize = sub {
    my ($section) = @_;
    $given{ $section->name } = $section->payload;
    push @stashes, $section->name if $section->package && $section->package->DOES('Dist::Zilla::Role::Stash');
    $finalize->(@_);
  };
  my $zilla = $self->zilla;

  my @roles = qw(VersionProvider TestRunner ArchiveBuilder BeforeRelease Releaser AfterRelease);
  my @plugins = map {
    my $plugin = $_;
    my $payload = $given{ $plugin->plugin_name };
    +{
      name => $plugin->plugin_name,
      classes => [ @{ mro::get_linear_isa(ref $plugin) } ],
      roles => [ grep { $plugin->does("Dist::Zilla::Role::$_") } @roles ],
      keys => [ grep { defined } map { $_->init_arg } $plugin->meta->get_all_attributes ],
      $payload ? (settings => { map { $_ => [ texts($payload->{$_}) ] } grep { defined $payload->{$_} } keys %$payload }) : (),
    };
  } @{ $zilla->plugins };
  my %answer = (name => '' . $zilla->name, plugins => \@plugins, stashes => \@stashes);

  my %is_known = map { $_ => 1 } @{ $task->{knownProviders} };
  my $asks_version = grep { !$is_known{ ref $_ } || $given{ $_->plugin_name }{format} }
    @{ $zilla->plugins_with(-VersionProvider) };
  my $asks_status = @{ $zilla->plugins_with(-ReleaseStatusProvider) };
  gather($zilla) if $asks_version || $asks_status;
  $answer{version} = '' . $zilla->version if $asks_version;
  $answer{status} = '' . $zilla->release_status if $asks_status;

  open my $out, '>:raw', $task->{answerFile} or die "$task->{answerFile}: $!\n";
  print {$out} JSON::PP->new->utf8->canonical->encode(\%answer);
  close $out or die "$task->{answerFile}: $!\n";
}

sub task_build {
  my ($self, $task) = @_;
  my $zilla = $self->zilla_for($task);
  $zilla->ensure_built_in($task->{folder});
  call_all($zilla, BeforeArchive => 'before_archive');

  # dzil packs the files that it knows of, and not what else a command has left in the folder.
  require File::Find;
  # Files are told by their inodes, since a name may be text in one list and bytes in the other.
  my $inode = sub { join ',', (lstat $_[0])[0, 1] };
  my %is_packed = map { $inode->("$task->{folder}/" . $_->name) => 1 } @{ $zilla->files };
  my $prune = sub { unlink $_ unless -d $_ || $is_packed{ $inode->($_) } };
  File::Find::find({ wanted => $prune, no_chdir => 1 }, $task->{folder});
}

# Plugins expect the built files in memory. The steps before and after a build have run already, and are not repeated.
sub task_call {
  my ($self, $task) = @_;
  my $zilla = $self->zilla_for($task);
  my @plugins = map { $zilla->plugin_named($_) or die "dist.ini has no plugin named $_\n" } @{ $task->{plugins} };
  gather($zilla);
  my %is_headed = map { $_ => 1 } @{ $task->{changelogs} };
  for my $file (grep { $is_headed{ $_->name } } @{ $zilla->files }) {
    $file->content($file->content =~ s/\{\{\s*\$NEXT\s*\}\}[ \t]*(?:\r?\n){0,2}//r);
  }
  $zilla->version;
  call_all($zilla, FileMunger => 'munge_files');
  call_all($zilla, PrereqSource => 'register_prereqs');
  $zilla->prereqs->finalize;
  $zilla->distmeta->{prereqs} = $zilla->prereqs->as_string_hash;
  call_all($zilla, InstallTool => 'setup_installer');
  $zilla->built_in($task->{folder});

  my $method = $task->{method};
  $_->$method(Dist::Zilla::Path::path($task->{archive})) for @plugins;
}

1;
`
