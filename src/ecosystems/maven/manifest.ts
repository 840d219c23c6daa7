import { addTo } from '../../common/group.ts'
import type { Field } from '../../formats/field.ts'
import type { Tree } from '../../formats/tree.ts'
import { readXml } from '../../formats/xml.ts'
import { manifestOf, type Ecosystem, type Manifest } from '../shared/manifest.ts'
import { whySetAside } from '../shared/set-aside.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'

const USES = [
  ['dependencies', 'dependency'],
  ['dependencyManagement', 'dependencies', 'dependency'],
  ['build', 'plugins', 'plugin'],
  ['build', 'plugins', 'plugin', 'dependencies', 'dependency'],
  ['build', 'pluginManagement', 'plugins', 'plugin'],
]

interface Pom {
  project: Tree
  /** As `group:artifact:version`. */
  id: string
}

export default {
  language: 'jvm',
  developmentSuffix: '-SNAPSHOT',
  read(path, source) {
    const project = source.parse(path, readXml).get('project')
    return project && manifestOf(path, project.text('artifactId'), versionIn(project, project))
  },
  references(stamped, source) {
    const poms = reactorOf(stamped, source)
    const children = new Map<string, Pom[]>()
    for (const pom of poms.values()) addTo(children, idOf(pom.project.get('parent'), pom.project), pom)
    // A module moves with its parent unless it has a version of its own. A Set's loop also visits what is added.
    const moving = new Set(stamped.flatMap(({ path }) => poms.get(path) ?? []))
    for (const { id } of moving) {
      for (const child of children.get(id) ?? []) if (child.id.split(':')[2] === id.split(':')[2]) moving.add(child)
    }
    const ids = new Set([...moving].map(({ id }) => id))
    return [...poms.values()].flatMap(({ project }) => {
      const uses = scopesOf(project).flatMap((scope) => USES.flatMap((keys) => scope.all(...keys)))
      return [project, ...project.all('parent'), ...uses]
        .filter((element) => ids.has(idOf(element, project)))
        .flatMap((element) => versionIn(element, project) ?? [])
    })
  },
} satisfies Ecosystem

const scopesOf = (project: Tree) => [project, ...project.all('profiles', 'profile')]

/** An element's version, or the property that it names, such as `${revision}`. */
function versionIn(element: Tree, project: Tree): Field | undefined {
  const own = element.at('version')
  const property = /^\$\{([^}]+)\}(?:\$\{sha1\})?(?:\$\{changelist\})?$/.exec(own?.value ?? '')?.[1]
  return property ? project.at('properties', property) : own
}

function idOf(element: Tree | undefined, project: Tree): string {
  const written = element?.text('groupId')
  const own = project.text('groupId') ?? project.text('parent', 'groupId')
  const group = !written || written.startsWith('${project.') ? own : written
  const inherited = element === project ? project.text('parent', 'version') : undefined
  return [group, element?.text('artifactId'), (element && versionIn(element, project)?.value) ?? inherited].join(':')
}

/** The project's poms, and all their modules, wherever those lie. */
function reactorOf(stamped: readonly Manifest[], source: Source): Map<string, Pom> {
  const paths = new Set([
    ...stamped.flatMap(({ path }) => source.upwards(path, 'pom.xml')),
    ...source.list().filter((path) => path.endsWith('/pom.xml') && !whySetAside(path)),
  ])
  const poms = new Map<string, Pom>()
  for (const path of paths) {
    const project = unlessBroken(() => source.parse(path, readXml).get('project'))
    if (!project) continue
    poms.set(path, { project, id: idOf(project, project) })
    for (const module of scopesOf(project).flatMap((scope) => scope.texts('modules', 'module'))) {
      paths.add(source.beside(path, module, module.endsWith('.xml') ? '' : 'pom.xml'))
    }
  }
  return poms
}
