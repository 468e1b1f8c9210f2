//@ rule: modules.scope.home
// The fiber was started during the import and is resumed after it.
import "./well" for Bucket
var depth = 0
System.print([Bucket.call(), Bucket.call(), depth]) //> [12, 13, 0]
