//@ rule: modules.scope.home
// The fiber was started during the import and is resumed after it.
import "./well" for Bucket
var depth = 0
System.print(Bucket.call()) //> 12
System.print(Bucket.call()) //> 13
System.print(depth) //> 0
