//@ rule: modules.for.snapshot
// Both variables refer to one map.
import "./registry" for Entries, Lookup
Entries["owl"] = "hoot"
System.print(Lookup.call("owl")) //> hoot
