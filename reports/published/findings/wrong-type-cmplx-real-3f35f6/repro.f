C     X3.9-1978 15.10: COMPLEX*8 is right, not COMPLEX*16
      DOUBLE PRECISION D, E
      D = 0.1D0
      E = 0.0D0
      PRINT *, CMPLX(D,E)
      IF (((CMPLX(D,E))*0+1)/2.EQ.0) CALL EXIT(1)
      END
