//@ rule: attributes.runtime.other-prefixes
class Job {
  #!inject
  construct named(title) {}
}
for (key in Job.attributes.methods.keys) System.print(key) //> init named(_)
