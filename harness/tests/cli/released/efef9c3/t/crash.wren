System.print(3) //> 3
