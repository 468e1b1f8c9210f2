System.print(2) // expect: 2
