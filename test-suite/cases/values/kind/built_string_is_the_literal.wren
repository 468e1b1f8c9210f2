//@ rule: values.kind.no-identity
var built = "ke" + "el"
System.print([built == "keel", Object.same(built, "keel")]) //> [true, true]
System.print({"keel": "found"}[built]) //> found
