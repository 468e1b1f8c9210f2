//@ rule: attributes.runtime.methods
class Api {
  #!route(path = "/users")
  list(page) {}

  #internal
  flush() {}

  ping() {}
}
System.print([Api.attributes.methods.count, Api.attributes.methods["list(_)"]["route"].toList]) //> [1, [path:[/users]]]
