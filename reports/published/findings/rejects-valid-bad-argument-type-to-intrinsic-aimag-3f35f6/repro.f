C     X3.9-1978 15.10: rejects valid
      DOUBLE PRECISION D, E
      D = 0.0D0
      E = 0.0D0
      PRINT *, AIMAG(CMPLX(D,E))
      END
