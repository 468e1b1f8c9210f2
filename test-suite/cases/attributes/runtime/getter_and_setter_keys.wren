//@ rule: attributes.runtime.signature-keys
class Job {
  #!read
  title { "" }
  #!write
  title=(text) {}
}
for (entry in Job.attributes.methods["title"][null]) System.print(entry) //> read:[null]
for (entry in Job.attributes.methods["title=(_)"][null]) System.print(entry) //> write:[null]
