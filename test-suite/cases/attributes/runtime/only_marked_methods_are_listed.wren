//@ rule: attributes.runtime.methods
class Api {
  #!route(path = "/users")
  list(page) {}

  #internal
  flush() {}

  ping() {}
}
System.print(Api.attributes.methods) //> {list(_): {route: {path: [/users]}}}
