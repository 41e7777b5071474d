C     case-format: 1
C     clause: 15.9.2
C     dialect: f77
      COMPLEX W, Z, V, Z1
      W = (0.0,1.0)
      V = (0.0,0.0)
      Z = W
      CALL Z8S(Z,CMPLX(Z),V,Z1)
      PRINT *, Z1
      END
      SUBROUTINE Z8S(V,E,N,R)
      COMPLEX V, N, R, E
      V = N
      R = E
      END
