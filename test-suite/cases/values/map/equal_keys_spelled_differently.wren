//@ rule: values.map.duplicate-keys
System.print({2: "a", 2.0: "b", (1 + 1): "c"}) //> {2: c}
System.print({"x1": "a", "x%(1)": "b"}) //> {x1: b}
