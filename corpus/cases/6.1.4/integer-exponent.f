C     clause: 6.1.4
C     An integer exponent is not converted, so the base may be negative
C     and a large exponent keeps its parity.
      COMPLEX C
      X = -2.0
      Y = -1.0
      C = (1.0,1.0)
      N = 3
      M = 16777217
C     expect: REAL*4 -8.0
      PRINT *, X**N
C     expect: REAL*4 -0.125
      PRINT *, X**(-N)
C     expect: REAL*4 1.0
      PRINT *, X**0
C     expect: REAL*4 -1.0
      PRINT *, Y**M
C     expect: REAL*8 -8.0D0
      PRINT *, (-2.0D0)**N
C     expect: COMPLEX*8 (0.0,-0.5)
      PRINT *, C**(-2)
C     expect: INTEGER*4 0
      PRINT *, 0**N
C     expect: INTEGER*4 -8
      PRINT *, (-2)**N
C     expect: INTEGER*4 1162261467
      PRINT *, N**19
      END
