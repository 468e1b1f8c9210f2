//@ rule: newlines.import.skipped
import

  "./stores" for Flour
System.print(Flour) //> flour
