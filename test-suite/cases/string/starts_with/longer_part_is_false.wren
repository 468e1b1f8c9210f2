//@ rule: string.starts-with.result
// The second would match a terminator after the last byte.
System.print(["ket".startsWith("ketch"), "ket".startsWith("ket\0")]) //> [false, false]
System.print("".startsWith("k")) //> false
