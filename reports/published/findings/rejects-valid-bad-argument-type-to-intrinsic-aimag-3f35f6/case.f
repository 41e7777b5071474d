C     case-format: 1
C     clause: 15.10
C     dialect: f77
      DOUBLE PRECISION D, E
      D = 0.0D0
      E = 0.0D0
      PRINT *, AIMAG(CMPLX(D,E))
      END
