//@ rule: attributes.runtime.not-inherited
#!table = users
class Record {
  #!column
  id { 1 }
}
#!table = admins
class Admin is Record {
  id { 2 }
}
System.print([Admin.attributes.self[null], Admin.attributes.methods]) //> [{table: [admins]}, null]
