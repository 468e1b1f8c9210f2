//@ rule: attributes.runtime.signature-keys
class Job {
  #!read
  title { "" }
  #!write
  title=(text) {}
}
System.print(Job.attributes.methods["title"]) //> {null: {read: [null]}}
System.print(Job.attributes.methods["title=(_)"]) //> {null: {write: [null]}}
