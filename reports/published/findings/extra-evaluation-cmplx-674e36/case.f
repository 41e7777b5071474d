C     case-format: 1
C     clause: 6.6.1
C     dialect: f77
      COMPLEX Z, F
      EXTERNAL F
      Z = (1.0,0.0)
      PRINT *, CMPLX(F(Z))
      END
      FUNCTION F(W)
      COMPLEX F, W
      F = W
      END
