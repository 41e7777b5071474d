C     clause: 6.6.4, 6.6.3
C     A factor may not move into or out of parentheses. The two products
C     round, and the product of the difference does not.
      X = 4097.0
      Y = 4097.0
      Z = 4096.0
C     expect: REAL*4 4096.0
      PRINT *, (X*Y)-(X*Z)
C     expect: REAL*4 4097.0
      PRINT *, X*(Y-Z)
      END
