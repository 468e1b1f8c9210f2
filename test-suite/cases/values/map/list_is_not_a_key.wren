//@ rule: values.map.key-kinds
System.print({"list": []}["list"]) //> []
System.print({[]: "list"}) //! runtime error: Key must be a value type.
