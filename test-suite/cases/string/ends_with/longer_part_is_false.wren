//@ rule: string.ends-with.result
// The second would match a zero byte just before the string.
System.print(["awl".endsWith("yawl"), "awl".endsWith("\0awl")]) //> [false, false]
System.print("".endsWith("l")) //> false
