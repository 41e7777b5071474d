C     case-format: 1
C     clause: 6.2.1
C     dialect: f77
      INTEGER I(-3:-2)
      CHARACTER*1 C
      DATA I /112,7/
      J = -3
      C = 'A'
      PRINT *, C//CHAR(-5+ABS(I(J))+5)
      END
