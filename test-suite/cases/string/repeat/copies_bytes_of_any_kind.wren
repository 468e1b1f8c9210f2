//@ rule: string.repeat.result
System.print("ñ€" * 2) //> ñ€ñ€
System.print(("\0\x80" * 3).bytes.toList) //> [0, 128, 0, 128, 0, 128]
