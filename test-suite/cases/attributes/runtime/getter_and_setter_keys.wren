//@ rule: attributes.runtime.signature-keys
class Job {
  #!read
  title { "" }
  #!write
  title=(text) {}
}
System.print(Job.attributes.methods["title"][null].toList) //> [read:[null]]
System.print(Job.attributes.methods["title=(_)"][null].toList) //> [write:[null]]
