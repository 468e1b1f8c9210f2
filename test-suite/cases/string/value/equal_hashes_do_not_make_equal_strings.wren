//@ rule: string.value.equality
// Each pair has the same length, and collides under a well-known string hash.
System.print("declinate" == "macallums") //> false
System.print("Aa" == "BB") //> false
System.print("Ez" == "FY") //> false
