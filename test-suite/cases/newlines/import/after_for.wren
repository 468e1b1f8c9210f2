//@ rule: newlines.import.skipped
import "./stores" for

  Salt
System.print(Salt.count) //> 4
