//@ rule: attributes.runtime.signature-keys
class Job {
  #!on = type
  static run() {}
  #!on = instance
  run() {}
}
System.print(Job.attributes.methods["static run()"][null]["on"]) //> [type]
System.print(Job.attributes.methods["run()"][null]["on"]) //> [instance]
