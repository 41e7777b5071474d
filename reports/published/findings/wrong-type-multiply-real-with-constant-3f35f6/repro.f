C     X3.9-1978 6.1.4: REAL*8 is right, not INTEGER*4
      DOUBLE PRECISION D
      D = 0.0D0
      PRINT *, D*0
      IF (((D*0)*0+1)/2.EQ.0) CALL EXIT(1)
      END
