C     X3.9-1978 6.2.1: rejects valid
      INTEGER I(-3:-2)
      CHARACTER*1 C
      DATA I /112,7/
      C = 'A'
      J = -3
      PRINT *, C//CHAR(-5+ABS(I(J))+5)
      END
