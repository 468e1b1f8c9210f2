//@ rule: modules.run.at-import
// The broken module does no harm.
while (false) {
  import "./broken"
}
System.print("fine") //> fine
