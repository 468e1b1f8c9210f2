//@ rule: class.attributes.holder
#!stable
class Gauge {}
System.print(Gauge.attributes.type == ClassAttributes) //> true
System.print(Gauge.attributes) //> attributes:{null: {stable: [null]}} methods:null
