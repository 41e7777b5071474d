C     X3.9-1978 5.7: rejects valid
      CHARACTER*1 C, S
      C = 'A'
      I = 1
      J = 0
      K = 1
      S = 'A'
      PRINT *, C(I:INDEX(CHAR(J),S)+K)
      END
