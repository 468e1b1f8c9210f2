//@ rule: values.kind.no-identity
System.print(Object.same(0.5 * 8, 4)) //> true
System.print({4: "four"}[2 + 2]) //> four
