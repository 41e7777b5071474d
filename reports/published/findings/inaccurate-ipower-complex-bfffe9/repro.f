C     X3.9-1978 6.1.4: (9.9999461E-41,0.0) is right, not (0.0,0.0)
      COMPLEX Z, R
      I = -4
      Z = (0.0,1.0E10)
      R = Z**I
      PRINT *, R
      IF (.NOT.(REAL(R).GE.9.99952571E-41.AND.REAL(R).LE.1.00005066E-40.
     &AND.AIMAG(R).GE.-5.60519386E-45.AND.AIMAG(R).LE.5.60519386E-45)) S
     &TOP 1
      END
