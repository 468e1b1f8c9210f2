//@ rule: attributes.runtime.other-prefixes
class Job {
  #!inject
  construct named(title) {}
}
System.print(Job.attributes.methods.keys.toList) //> [init named(_)]
