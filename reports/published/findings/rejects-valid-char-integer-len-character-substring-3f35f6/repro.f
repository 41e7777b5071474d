C     X3.9-1978 5.7: rejects valid
      CHARACTER*1 C
      C = 'A'
      I = 1
      J = 0
      PRINT *, C(I:LEN(CHAR(J)))
      END
