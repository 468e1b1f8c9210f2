//@ rule: variables.module.no-other-names
// Only an import brings in the classes of the optional modules.
var Meta = "data"
class Random {}
System.print([Meta, Random]) //> [data, Random]
