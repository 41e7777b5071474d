C     clause: 6.1.2
C     Powers bind tightest, then products and quotients, then sums and
C     signs. Parentheses override all three.
      I = 2
      J = 3
      K = 4
      A = 3.0
C     expect: INTEGER*4 14
      PRINT *, I+J*K
C     expect: INTEGER*4 10
      PRINT *, I*J+K
C     expect: INTEGER*4 1
      PRINT *, J-K/I
C     expect: INTEGER*4 18
      PRINT *, I*J**I
C     expect: INTEGER*4 8
      PRINT *, K**I/I
C     expect: INTEGER*4 32
      PRINT *, I**J*K
C     expect: REAL*4 -9.0
      PRINT *, -A**2
C     expect: REAL*4 9.0
      PRINT *, (-A)**2
C     expect: INTEGER*4 -4
      PRINT *, -2**2
C     expect: INTEGER*4 20
      PRINT *, (I+J)*K
C     expect: REAL*4 0.0
      PRINT *, A+(-A)
C     expect: REAL*4 0.25
      PRINT *, 2.0**(-I)
C     expect: REAL*4 -8.0
      PRINT *, 4/(-2.0)**(-1)
      END
