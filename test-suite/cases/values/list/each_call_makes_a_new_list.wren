//@ rule: values.list.fresh
class Kit {
  static basic { ["knife"] }
}
Kit.basic.add("rope")
System.print(Kit.basic) //> [knife]
