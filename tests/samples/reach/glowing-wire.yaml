given: {q: 57 kW/m^2, alpha: 60 W/(m^2*K), epsilon: 0.75, theta_0: 20 degC, u_q: 1 kW/m^2, u_alpha: 6 W/(m^2*K)}
unknown: {theta: degC, u: K}
laws:
  - q = alpha*(theta - theta_0) + epsilon*sigma_SB*(theta^4 - theta_0^4)
  - u = sqrt((diff(theta, q)*u_q)^2 + (diff(theta, alpha)*u_alpha)^2)
find: [theta, u]
