! { dg-do run }
! { dg-options "-O2 -w" }
C     X3.9-1978 6.6.1: extra evaluation
      COMPLEX Z, F
      EXTERNAL F
      Z = (1.0,0.0)
      PRINT *, CMPLX(F(Z))
      END
      FUNCTION F(W)
      COMPLEX F, W
      SAVE NCALLS
      DATA NCALLS /0/
      NCALLS = NCALLS+1
      IF (NCALLS.GT.1) STOP 1
      F = W
      END
